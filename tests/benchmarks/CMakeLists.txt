meshdeck_module(benchmarks PROGRAM FLAVOUR widgets LINKS allocator test_support console remote ui_chart ui_devices ui_map ui_dashboards ui_mesh
    PkgConfig::libcoap QCustomPlotQt6::QCustomPlotQt6)
