meshdeck_module(views QOBJECTS LINKS base api schc traffic PRIVATE_LINKS csmp)
