appId: org.sittings.app
productName: Sittings
copyright: Copyright © The Sittings developers
artifactName: Sittings-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources
extraMetadata:
  main: dist/app/main.js
  desktopName: org.sittings.app.desktop
  # A deb must have a home page and a maintainer's address, and `.invalid` is reserved for those that do not
  # exist. The release workflow puts the repository's own address here.
  homepage: https://sittings.invalid
# Nothing is uploaded, and the app gets no address to look for updates at.
publish: null

files:
  - dist/{app,preload,renderer}/**
  - dist/icon.png
  - LICENSE
  # Every other library is in the bundles.
  - '!node_modules/!(better-sqlite3)/**'
  # `build` may hold a binary that was compiled for development, and it would be preferred.
  - '!node_modules/better-sqlite3/{build,deps,src}/**'
  - '!node_modules/better-sqlite3/prebuilds/!(win32|darwin|linux)-*'
  - '!node_modules/better-sqlite3/prebuilds/*-!(${arch}).node'
asar:
  smartUnpack: false
asarUnpack:
  - '**/*.node'
npmRebuild: false

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  # There are no cookies, and encrypting them would make macOS and Linux ask for the keychain.
  enableCookieEncryption: false
  # Setting fuses breaks the signature without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: sittings
    name: Sittings season
    description: Sittings season
    mimeType: application/x-sittings
    role: Editor
    rank: Owner

win:
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
  requestedExecutionLevel: asInvoker
nsis:
  artifactName: Sittings-${version}-setup.${ext}
  # One click, for this user only: it never offers the choice that would need an administrator.
  oneClick: true
  perMachine: false
  packElevateHelper: false
  differentialPackage: false
  # The backups are there.
  deleteAppDataOnUninstall: false
portable:
  artifactName: Sittings-${version}-portable.${ext}
  requestExecutionLevel: user
  # A folder for each start. With a shared one, a second start deletes the files of the first.
  # The manual says `false` for this, but NsisTarget does it only for `true`.
  unpackDirName: true

mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
  category: public.app-category.education
  # Signed ad hoc, by nobody. The hardened runtime would then refuse Electron's own frameworks.
  identity: '-'
  hardenedRuntime: false
  notarize: false
  # The other systems' packages have these already.
  extraResources:
    - { from: node_modules/electron/dist/LICENSE, to: LICENSE.electron.txt }
    - { from: node_modules/electron/dist/LICENSES.chromium.html, to: LICENSES.chromium.html }
dmg:
  writeUpdateInfo: false

linux:
  target:
    - { target: AppImage, arch: x64 }
    - { target: deb, arch: x64 }
  # `sittings` is the command line.
  executableName: sittings-desktop
  syncDesktopName: true
  category: Office
  synopsis: Offline exam timetabling
  maintainer: The Sittings developers <nobody@sittings.invalid>
  vendor: The Sittings developers
appImage:
  # The default turns Chromium's sandbox off.
  executableArgs: []
deb:
  packageCategory: education
  # The default list lacks the last two, without which Electron does not start.
  depends:
    [
      libgtk-3-0,
      libnotify4,
      libnss3,
      libxss1,
      libxtst6,
      libatspi2.0-0,
      xdg-utils,
      libgbm1,
      libasound2t64 | libasound2,
    ]
