meshdeck_protos(api_messages)
meshdeck_module(api QOBJECTS LINKS base api_messages)
