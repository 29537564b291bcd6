#!/usr/bin/env bash
# Records the README's pictures from the real window: a first run and a record's route, on whatever
# seeds they draw, and the atlas.
# Needs ./run build, xvfb, openbox, xdotool and imagemagick.
set -euo pipefail

images=$(realpath "$(dirname "${BASH_SOURCE[0]}")")
if [[ -z ${BENTSCOPE_RECORDING:-} ]]; then
    BENTSCOPE_RECORDING=1 exec xvfb-run --auto-servernum --server-args='-screen 0 1280x720x24' "$0"
fi

HOME=$(mktemp -d)
unset XDG_CONFIG_HOME XDG_DATA_HOME
cd "$HOME"
openbox &
sleep 1
"$images/../../build/bin/bentscope" &
trap 'kill $(jobs -p); rm -rf "$HOME"' EXIT
sleep 3

frames=100
record() {
    for ((left = $1; left > 0; --left)); do
        import -window root "frame$((frames++)).miff"
        sleep 0.25
    done
}

record 3
xdotool key ctrl+r
record 18
xdotool key ctrl+shift+f
sleep 2
record 10
convert -delay 35 -loop 0 frame*.miff +dither -colors 128 -layers Optimize "$images/first-run.gif"

# The challenge "n = 13, balanced, 4044".
xdotool mousemove 130 112 click 1 key --delay 100 Down Down Down Down Down Down Down Down Down Down Return
xdotool key ctrl+r
sleep 30
import -window root -strip "$images/route.png"

xdotool key ctrl+8
sleep 2
import -window root -strip "$images/atlas.png"
