meshdeck_module(module_notifications LINKS base api documents events fleet module_monitoring monitoring notify query service_runtime service_transport
    settings store views PRIVATE_LINKS CURL::libcurl)
