# Example alert rules for Prometheus. docs/integration.md describes the metrics.
groups:
  - name: meshdeck
    rules:
      - alert: MeshdeckHasNoLeader
        expr: absent(meshdeck_leader == 1)
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "No Meshdeck service leads, or none can be scraped."}
      - alert: MeshdeckHasAProblem
        expr: meshdeck_problem == 1
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "Meshdeck cannot work. `meshdeck-cli status` tells why."}
      - alert: MeshdeckDropsDatagrams
        expr: rate(meshdeck_shed_total[5m]) > 0
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "Meshdeck is overloaded, and drops datagrams from devices."}
      - alert: MeshdeckStoresSlowly
        expr: rate(meshdeck_store_commit_seconds_sum[5m]) / rate(meshdeck_store_commit_seconds_count[5m]) > 0.5
        for: 10m
        labels: {severity: warning}
        annotations: {summary: "The database takes more than half a second for a transaction."}
      - alert: MeshdeckDatabaseFillsUp
        expr: meshdeck_database_full_in_seconds < 14 * 24 * 3600
        for: 1h
        labels: {severity: warning}
        annotations: {summary: "The database will have no more room within two weeks."}
      - alert: MeshdeckPanIsDown
        expr: >
          sum without (state) (meshdeck_pan_devices{state="down"})
          / sum without (state) (meshdeck_pan_devices{state=~"up|down"}) > 0.2
        for: 15m
        labels: {severity: critical}
        annotations: {summary: "More than a fifth of the devices in PAN {{ $labels.pan }} are down."}
      - alert: MeshdeckPanLosesReports
        expr: meshdeck_pan_report_success_ratio < 0.9
        for: 1h
        labels: {severity: warning}
        annotations: {summary: "PAN {{ $labels.pan }} loses more than a tenth of its reports."}
      - alert: MeshdeckPowerOutage
        expr: meshdeck_open_incident_devices{cause="power"} >= 50
        labels: {severity: critical}
        annotations: {summary: "Power outages have touched {{ $value }} devices."}
      - alert: MeshdeckRolloutHasHalted
        expr: meshdeck_rollouts{state="halted"} > 0
        labels: {severity: warning}
        annotations: {summary: "A firmware rollout has halted, and waits for an operator."}
