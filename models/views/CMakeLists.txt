meshdeck_module(views QOBJECTS LINKS base api PRIVATE_LINKS csmp)
