meshdeck_module(service_transport LINKS base api cluster coap_transport csmp exchange fleet hsm net pm proxy schc_gateway
    service_runtime store traffic observe settings coap)
