# A tag such as v1.2.3 makes a draft release. Started by hand, it only leaves the packages with the run.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      # The oldest Node that is promised. The npm scripts run on the Node 24 that `npm ci` brings.
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - name: The tag is the version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - name: Prepare the machine for Electron and its sandbox
        run: |
          sudo apt-get update
          sudo apt-get install -y libgtk-3-0t64 libnss3 libasound2t64 libgbm1 libxss1 libxtst6 libnotify4 \
            fonts-noto-core xvfb xauth xdotool
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      # Not with --omit=dev: Electron and the window's libraries are development dependencies, and they ship.
      - run: npm audit --audit-level=low
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - run: npm run test:install
      - run: npm run test:package

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: windows-latest, target: win }
          - { runner: macos-latest, target: mac }
          - { runner: ubuntu-24.04, target: linux }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v5
        with: { persist-credentials: false }
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - run: npm ci
      - name: Test the files and the command line on this system
        if: matrix.target != 'linux'
        run: npm run test:unit -- app/
      # With a target named, this fails where it would otherwise fall back to the stand-in.
      - run: npm run package -- --${{ matrix.target }} "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Pack the command line
        if: matrix.target == 'linux'
        run: npm pack --pack-destination release
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
            release/*.tgz

  release:
    needs: package
    if: github.ref_type == 'tag'
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with: { merge-multiple: true }
      - run: sha256sum -- * > "$RUNNER_TEMP/SHA256SUMS" && mv "$RUNNER_TEMP/SHA256SUMS" .
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          NOTES: >-
            These packages are not signed, so Windows and macOS warn when they are first opened.
            [Installing](${{ github.server_url }}/${{ github.repository }}/blob/${{ github.ref_name }}/docs/installing.md)
            says which file to take, how to check it against SHA256SUMS, and which have been run.
        run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --title "Sittings $GITHUB_REF_NAME" --notes "$NOTES" -- *
