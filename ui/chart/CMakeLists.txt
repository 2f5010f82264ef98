meshdeck_module(ui_chart QOBJECTS FLAVOUR widgets LINKS api api_messages base ui_widgets views PRIVATE_LINKS
    QCustomPlotQt6::QCustomPlotQt6)
