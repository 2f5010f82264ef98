meshdeck_module(module_traffic LINKS base observe pm service_runtime service_transport traffic)
