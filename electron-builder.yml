appId: org.sittings.app
productName: Sittings
directories:
  output: release
  buildResources: resources
files:
  - dist/{app,preload,renderer}/**
  - dist/icon.png
  # Everything else is bundled. A binary compiled for development, in build/, must never ship.
  - '!node_modules/**'
  - node_modules/better-sqlite3/{package.json,LICENSE,lib/**}
  - node_modules/better-sqlite3/prebuilds/${platform}-*.node
asarUnpack:
  - '**/*.node'
npmRebuild: false
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
fileAssociations:
  - ext: sittings
    name: Sittings season
    mimeType: application/x-sittings
win:
  target: [nsis, portable]
mac:
  target: dmg
  category: public.app-category.education
linux:
  target: [AppImage, deb]
  category: Office
  maintainer: The Sittings developers
