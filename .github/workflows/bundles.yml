name: Bundles

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  bundle:
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: windows-latest
            programs: dist/Railplan
            pack: 7z a Railplan-Windows.zip ./dist/Railplan
          - system: macos-latest
            programs: dist/Railplan.app/Contents/MacOS
            # ditto keeps the links and permissions that an application needs.
            pack: ditto -c -k --keepParent dist/Railplan.app Railplan-macOS.zip
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Build
        run: python packaging/launch.py bundle
      - name: Try it
        run: python packaging/check_installed.py ${{ matrix.programs }}
      - name: Pack
        run: ${{ matrix.pack }}
      - uses: actions/upload-artifact@v4
        with:
          name: Railplan-${{ runner.os }}
          path: Railplan-*.zip
      - name: Test the source
        run: python packaging/launch.py test -q
