name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  # Builds the binaries too, and releases nothing.
  workflow_dispatch:

permissions:
  contents: read

env:
  # Each new Rust brings new lints, which must not hold up a release. Raise it on purpose.
  RUSTUP_TOOLCHAIN: 1.95.0

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt --no-self-update
      - run: bash .ci/run

  oldest-rust:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal
          cargo "+$version" check --locked

  # The licences of the libraries demand that their notices go with every binary.
  notices:
    if: github.ref_type == 'tag' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: |
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
          cargo install --locked cargo-about@0.9.3 --features cli
          scripts/notices.sh THIRD-PARTY-NOTICES.txt
      - uses: actions/upload-artifact@v6
        with:
          name: notices
          path: THIRD-PARTY-NOTICES.txt
          if-no-files-found: error

  binaries:
    if: github.ref_type == 'tag' || github.event_name == 'workflow_dispatch'
    needs: [test, notices]
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl, file: trieline }
          - { os: macos-latest, target: aarch64-apple-darwin, file: trieline }
          - { os: macos-latest, target: x86_64-apple-darwin, file: trieline }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, file: trieline.exe }
    runs-on: ${{ matrix.os }}
    env:
      TARGET: ${{ matrix.target }}
      FILE: ${{ matrix.file }}
      # A lecture hall's Windows may lack the Visual C++ runtime.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          name: notices
      - name: Build
        run: |
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target "$TARGET" --no-self-update
          cargo build --locked --release --target "$TARGET"
          mkdir trieline dist
          cp "target/$TARGET/release/$FILE" README*.md LICENSE-* THIRD-PARTY-NOTICES.txt trieline/
          cp -R docs trieline/
          mkdir -p trieline/assets/fonts
          cp assets/fonts/LICENSE-* trieline/assets/fonts/
      - name: Check that it needs nothing installed
        run: |
          case "$TARGET" in
            *linux*) needs=$(readelf --dynamic "trieline/$FILE" | sed -n '/NEEDED/p') ;;
            *darwin) needs=$(otool -L "trieline/$FILE" | sed -E '1d; \#^[[:space:]]*/(usr/lib|System)/#d') ;;
            *windows*) needs=$(grep -aioE '(vcruntime|msvcp)[0-9_]+\.dll' "trieline/$FILE" || true) ;;
          esac
          test -z "$needs" || { echo "It needs $needs"; exit 1; }
      - name: Run it
        # That one is built on Apple silicon.
        if: matrix.target != 'x86_64-apple-darwin'
        run: |
          test "$("trieline/$FILE" find --count -p he -p she -p hers -t ushers)" = 3
          if [ "$GITHUB_REF_TYPE" = tag ]; then
            test "$("trieline/$FILE" --version)" = "trieline ${GITHUB_REF_NAME#v}"
          fi
      - name: Pack
        run: |
          case "$FILE" in
            *.exe) 7z a "dist/trieline-$TARGET.zip" trieline ;;
            *) tar czf "dist/trieline-$TARGET.tar.gz" trieline ;;
          esac
      - uses: actions/upload-artifact@v6
        with:
          name: archive-${{ matrix.target }}
          path: dist/*
          if-no-files-found: error

  page:
    if: github.ref_type == 'tag' || github.event_name == 'workflow_dispatch'
    needs: [test, notices]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          name: notices
          path: target/web
      - run: |
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target wasm32-unknown-unknown --no-self-update
          scripts/web.sh
          mkdir dist
          cp target/web/index.html dist/trieline-live.html
          cp target/web/THIRD-PARTY-NOTICES.txt dist/trieline-live-notices.txt
      - uses: actions/upload-artifact@v6
        with:
          name: archive-page
          path: dist/*
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v4
        if: vars.PUBLISH_PAGES == 'true'
        with:
          path: target/web

  # Only where the repository's variable PUBLISH_PAGES is "true". See docs/development.md.
  publish-page:
    if: vars.PUBLISH_PAGES == 'true' && github.ref_type == 'tag' && github.event_name == 'push'
    needs: release
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4

  release:
    if: github.ref_type == 'tag' && github.event_name == 'push'
    needs: [binaries, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: archive-*
          path: dist
          merge-multiple: true
      - run: sha256sum trieline-* > SHA256SUMS
        working-directory: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
