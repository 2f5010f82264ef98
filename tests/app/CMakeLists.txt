meshdeck_tests(app_tests FLAVOUR test LINKS test_support cluster http store remote simulator Qt6::DBus)
target_compile_definitions(app_tests PRIVATE API_SOURCES="${PROJECT_SOURCE_DIR}/models/api"
    MANUAL_SETUP="${CMAKE_CURRENT_SOURCE_DIR}/manual_setup.bash"
    DOCS="${PROJECT_SOURCE_DIR}/docs" EXAMPLES="${PROJECT_SOURCE_DIR}/resources/examples"
    RELEASED="${PROJECT_SOURCE_DIR}/tests/released")
also_on_postgresql(app_tests operations_test paths_test compression_test backup_test profiles_test released_test
    log_test service_events_test audit_test incident_commands_test notifications_test area_commands_test field_commands_test)
