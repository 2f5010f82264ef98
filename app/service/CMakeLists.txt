meshdeck_module(service LINKS base net api fleet firmware editing jobs watch pm proxy tunnel coap_transport store
    cluster remote coap csmp directory exchange inventory keyring observe traffic)
