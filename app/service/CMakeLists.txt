meshdeck_module(service RECURSE LINKS base net api fleet firmware editing jobs monitoring pm proxy schc_gateway coap_transport store
    cluster remote coap csmp directory exchange inventory keyring observe traffic)
