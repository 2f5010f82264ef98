meshdeck_module(meshdeck PROGRAM FLAVOUR widgets LINKS base allocator console translations net simulator ui_widgets)
