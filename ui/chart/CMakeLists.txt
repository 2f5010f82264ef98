meshdeck_module(ui_chart QOBJECTS FLAVOUR widgets LINKS base ui_widgets views PRIVATE_LINKS
    QCustomPlotQt6::QCustomPlotQt6)
