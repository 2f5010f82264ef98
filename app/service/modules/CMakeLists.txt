meshdeck_module(service_modules RECURSE LINKS base api cluster coap csmp directory editing events exchange firmware
    fleet inventory jobs keyring monitoring net observe service_files service_runtime service_transport store traffic pm
    settings query)
