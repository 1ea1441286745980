#!/bin/sh
# Run from the bundle: puts Railplan in this user's menu, and makes it open .railplan files.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}

install -Dm644 "$here/railplan.svg" "$data/icons/hicolor/scalable/apps/railplan.svg"
install -Dm644 "$here/railplan-mime.xml" "$data/mime/packages/railplan.xml"
mkdir -p "$data/applications"
# A desktop entry escapes twice: once for its quoted argument, and once for the file itself.
program=$(printf '%s' "$here/railplan-gui" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
{
    grep -v '^Exec=' "$here/railplan.desktop"
    printf 'Exec="%s" %%f\n' "$program"
} > "$data/applications/railplan.desktop"

if command -v update-mime-database > /dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database > /dev/null; then update-desktop-database "$data/applications"; fi
echo "Railplan is in the menu. Run this again if you move its folder."
