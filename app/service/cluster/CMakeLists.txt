meshdeck_module(service_cluster LINKS base api cluster csmp fleet hsm net schc_gateway service_runtime service_transport
    settings service_files store)
