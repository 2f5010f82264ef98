meshdeck_tests(gui_tests FLAVOUR gui_test LINKS test_support console ui_chart ui_devices ui_firmware)
add_dependencies(gui_tests meshdeck)
