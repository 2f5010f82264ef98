meshdeck_module(benchmarks PROGRAM FLAVOUR widgets LINKS test_support console ui_devices ui_mesh)
