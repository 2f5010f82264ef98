meshdeck_module(views QOBJECTS LINKS base geo api schc traffic query csmp fields)
