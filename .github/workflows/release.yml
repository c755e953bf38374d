# Builds the binaries on each system, packs them into one jar, and tries that jar and the command on each system.
name: release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: 1.95.0
  MACOSX_DEPLOYMENT_TARGET: '11.0'

jobs:
  build:
    strategy: &systems
      fail-fast: false
      matrix:
        include:
          - {platform: linux-x86_64, runner: ubuntu-24.04}
          - {platform: linux-aarch64, runner: ubuntu-24.04-arm}
          - {platform: windows-x86_64, runner: windows-2025}
          - {platform: macos-x86_64, runner: macos-15-intel}
          - {platform: macos-aarch64, runner: macos-15}
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4.2.2
      - run: rustup toolchain install ${{ env.RUSTUP_TOOLCHAIN }} --profile minimal
      - name: Build for an old glibc
        if: runner.os == 'Linux'
        run: scripts/cross-build ${{ matrix.platform }}
      - name: Build with the system's own linker
        if: runner.os != 'Linux'
        shell: bash
        env:
          # Protégé's users need not have Microsoft's C runtime.
          CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
        run: |
          cargo build --locked --release --workspace
          mkdir -p build/binaries/${{ matrix.platform }}
          for file in wherefore.exe wherefore_jni.dll wherefore libwherefore_jni.dylib; do
            find target/release -maxdepth 1 -name "$file" -exec cp {} build/binaries/${{ matrix.platform }} \;
          done
      - uses: actions/upload-artifact@v4.6.2
        with:
          name: ${{ matrix.platform }}
          path: build/binaries/${{ matrix.platform }}

  pack:
    needs: build
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4.2.2
      - &java
        uses: actions/setup-java@v4.7.1
        with: {distribution: temurin, java-version: '17'}
      - &gradle
        uses: gradle/actions/setup-gradle@v4.4.1
        with: {gradle-version: '8.14.3'}
      - uses: actions/download-artifact@v4.3.0
        with: {path: build/binaries}
      - run: gradle release -Pprebuilt -PreleaseUrl=${{ github.server_url }}/${{ github.repository }}/releases/latest/download
      - uses: actions/upload-artifact@v4.6.2
        with: {name: release, path: build/release}

  smoke-test:
    needs: pack
    strategy: *systems
    runs-on: ${{ matrix.runner }}
    defaults:
      run: {shell: bash}
    steps:
      - uses: actions/checkout@v4.2.2
      - *java
      - *gradle
      - uses: actions/download-artifact@v4.3.0
        with: {name: release, path: release}
      - name: The jar loads its library and explains
        run: gradle smokeTest -Pjar="$(ls release/*.jar)"
      - name: The command explains
        run: |
          unzip -q release/*-${{ matrix.platform }}.zip -d command
          command/wherefore ask examples/incomplete-pizza.ofn 'Calabrese SubClassOf SpicyPizza' --expect follows
