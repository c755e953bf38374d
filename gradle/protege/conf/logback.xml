<configuration>
  <appender name="file" class="ch.qos.logback.core.FileAppender">
    <file>${user.home}/.Protege/logs/protege.log</file>
    <encoder><pattern>%date{HH:mm:ss.SSS} %-5level %message%n</pattern></encoder>
  </appender>
  <root level="INFO"><appender-ref ref="file"/></root>
</configuration>
