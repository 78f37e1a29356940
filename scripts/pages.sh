#!/usr/bin/env bash
# Makes take-home.png, take-home-ru.png and live-page.png in docs/img again from real pages:
#     scripts/web.sh && scripts/pages.sh target/release/trieline
# It needs chromium on PATH.
set -euo pipefail
trieline=$(realpath "$1")
root=$(realpath "$(dirname "$0")/..")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

cat >all.html <<'HTML'
<!DOCTYPE html>
<style>
  body { margin: 0; background: #e9ebee; overflow: hidden; }
  iframe { position: absolute; border: 0; transform-origin: 0 0; }
  .screen { top: 28px; border-radius: 14px; box-shadow: 0 2px 12px #0003; }
  .paper { top: 706px; width: 850px; height: 560px; scale: 0.9; }
</style>
<iframe class="screen" src="projector.html" style="left: 28px; width: 1180px; height: 664px"></iframe>
<iframe class="screen" src="phone.html" style="left: 1234px; width: 390px; height: 800px; scale: 0.83; color-scheme: dark"></iframe>
<iframe class="paper" src="report.html" scrolling="no" style="left: 3px"></iframe>
<iframe class="paper" src="worksheet.html" scrolling="no" style="left: 818px"></iframe>
HTML
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync --disable-background-networking
    --disable-component-update --hide-scrollbars --user-data-dir="$folder/profile")
[ "$(id -u)" != 0 ] || flags+=(--no-sandbox)
take_home() {
    "$trieline" slides --lang "$1" --example classic --at 5 -o projector.html
    "$trieline" slides --lang "$1" --example tour --at 9 -o phone.html
    "$trieline" report --lang "$1" --example tour -o report.html
    "$trieline" worksheet --lang "$1" --seed 7 -o worksheet.html
    chromium "${flags[@]}" --window-size=1586,1200 --screenshot="$root/docs/img/$2" "file://$folder/all.html" 2>/dev/null
}
take_home en take-home.png
take_home ru take-home-ru.png

cp "$root/target/web/index.html" live.html
cat >both.html <<'HTML'
<!DOCTYPE html>
<style>
  html, body { margin: 0; background: #e9ebee; overflow: hidden; }
  iframe { position: absolute; top: 28px; height: 720px; border: 0; border-radius: 14px; box-shadow: 0 2px 12px #0003; }
</style>
<iframe src="live.html#pattern=he&pattern=she&pattern=his&pattern=hers&text=ushers+sell+his+shells&at=5&lang=en" style="left: 28px; width: 1240px"></iframe>
<iframe src="live.html#example=tour&at=9&lang=ru" style="left: 1294px; width: 390px; color-scheme: dark"></iframe>
<script>
  // The picture is taken once all has loaded. So empty frames keep loading while the pages start.
  const delay = () => performance.now() < 15000 &&
    document.body.append(Object.assign(document.createElement("iframe"), { hidden: true, srcdoc: "", onload: delay }));
  delay();
</script>
HTML
chromium "${flags[@]}" --window-size=1712,776 --screenshot="$root/docs/img/live-page.png" "file://$folder/both.html" 2>/dev/null
