meshdeck_module(module_mqtt LINKS base api events fleet http net query service_runtime service_transport settings store
    PRIVATE_LINKS PkgConfig::libmosquitto)
