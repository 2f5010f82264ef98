#!/usr/bin/env python3
"""Lists the devices that match a filter, and the changes after a cursor, through Meshdeck's HTTP API.

Usage: API=http://127.0.0.1:8080/api/v1 TOKEN=... client.py FILTER CURSOR
"""
import json
import os
import sys
from collections.abc import Iterator
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen


def get(path: str, **query: str | int) -> Any:
    url = f"{os.environ['API']}/{path}?{urlencode(query)}"
    request = Request(url, headers={"Authorization": f"Bearer {os.environ['TOKEN']}"})
    try:
        with urlopen(request, timeout=60) as response:
            return json.load(response)
    except HTTPError as failure:
        error = json.load(failure)["error"]
        sys.exit(f"{error['code']}: {error['message']}")


def devices(device_filter: str) -> Iterator[Any]:
    page = get("devices", filter=device_filter)
    yield from page["devices"]
    while page["next"] is not None:
        page = get("devices", filter=device_filter, after=page["next"])
        yield from page["devices"]


def main(device_filter: str, cursor: int) -> None:
    for device in devices(device_filter):
        print("device", device["eid"], device["state"])
    while (page := get("events", after=cursor))["events"]:
        for entry in page["events"]:
            print(entry["type"], entry["id"], json.dumps(entry["text"]))
        cursor = page["next"]
    print("cursor", cursor)  # Store it once the entries have been dealt with.


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
