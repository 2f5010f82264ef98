meshdeck_tests(gui_tests FLAVOUR gui_test LINKS test_support console ui_chart ui_devices ui_firmware ui_mesh ui_events ui_performance
    ui_compression ui_map ui_help ui_dashboards SQLite::SQLite3)
add_dependencies(gui_tests meshdeck)
# It starts the demo once for each language.
math(EXPR layout_timeout "2 * ${test_timeout}")
set_tests_properties(layout_test PROPERTIES TIMEOUT ${layout_timeout})
