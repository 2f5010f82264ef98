#pragma once

#include <QString>

#include <functional>
#include <vector>

class QWidget;

namespace meshdeck::ui {

struct SaveFormat {
    QString suffix;                   ///< Such as `pdf`.
    std::function<QByteArray()> make; ///< It runs off the GUI thread, so it must own its data.
};

/// Asks for a format and a file, and saves there. `stem` is the suggested name without its suffix.
void openSaveDialog(QWidget* parent, const QString& title, const QString& stem, const std::vector<SaveFormat>& formats);

} // namespace meshdeck::ui
