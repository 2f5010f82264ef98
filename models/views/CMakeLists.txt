meshdeck_module(views QOBJECTS LINKS base api schc traffic query PRIVATE_LINKS csmp)
