# shellcheck shell=bash
# What the manual's examples take for granted. manual_test reads this in an empty folder and a namespace of its own.

export HOME=$PWD XDG_DATA_HOME=$PWD/share XDG_CONFIG_HOME=$PWD/config PATH=$PATH:/sbin
trap 'echo "It has failed: $BASH_COMMAND" >&2' ERR
trap 'jobs -p | xargs -r kill 2>/dev/null || true; wait' EXIT
ip link set lo up

# wait_until COMMAND...
wait_until() {
    local -i tries
    for ((tries = 0; tries < 200; tries++)); do
        ! "$@" >/dev/null 2>&1 || return 0
        sleep 0.1
    done
    return 1
}

# first KEY COMMAND...   Prints that key of the first row that a command gives.
first() {
    meshdeck-cli --json "${@:2}" | python3 -c 'import json, sys; print(json.load(sys.stdin)[0][sys.argv[1]])' "$1"
}

fleet_is_up() {
    (($(meshdeck-cli devices list --filter 'state:up hops>0' | wc -l) > 30))
}

# The practice fleet of the tutorial, and the files and variables that a page names.
prepare_for() {
    local -r page=$1
    local -a trouble=()
    [[ $page != incidents.md ]] || trouble=(--power-cut 6s)
    ip link add eth0 type veth peer name router
    ip link set eth0 up
    meshdeck-cli serve --listen 127.0.0.1:61628 --admit all --report-interval 2s >ready &
    wait_until grep -q ready ready
    meshdeck-cli simulate --nms 127.0.0.1:61628 --devices 30 "${trouble[@]}" >/dev/null &
    wait_until fleet_is_up
    EID=$(first eid devices list --filter model:SIM-LIGHT)
    export EID

    case $page in
        incidents.md)
            wait_until first id incidents list
            INCIDENT=$(first id incidents list)
            export INCIDENT
            ;;
        firmware.md) head -c 4000 /dev/urandom >meter.raw ;;
        inventory.md) printf 'Meter ID;Name;Street\n00173B1122334455;Pump house;Mill Lane 4\n' >meters.csv ;;
        map.md)
            echo '{"type": "Feature", "properties": {"district": "harbour"}, "geometry": {"type": "Polygon",
                "coordinates": [[[11.5, 48.1], [11.6, 48.1], [11.6, 48.2], [11.5, 48.1]]]}}' >districts.geojson
            ;;
        fields.md) echo 'syntax = "proto3"; package acme; message Battery { uint32 millivolts = 1; }' >battery.proto ;;
    esac
}

prepare_for_tutorial() {
    mount -t tmpfs none /run # For the names of network namespaces.
    export AGENT=${OPENCSMP_AGENT:-}
}

# The namespace's user is root already.
sudo() {
    "$@"
}
