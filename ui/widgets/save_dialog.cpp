#include "ui/widgets/save_dialog.h"

#include "models/base/files.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>

namespace meshdeck::ui {

void openSaveDialog(QWidget* parent, const QString& title, const QString& stem, const std::vector<SaveFormat>& formats)
{
    auto* dialog = new FormDialog(title, Text::tr("Save"), parent);
    QComboBox* format = comboBox("format");
    for (const SaveFormat& one : formats)
        format->addItem(one.suffix.toUpper());
    dialog->form().add(Text::tr("Format"), format);
    QLineEdit* path =
        dialog->addLine("path", Text::tr("File"), QDir::home().filePath(stem + '.' + formats.front().suffix));
    addBrowseAction(path);

    QObject::connect(format, &QComboBox::currentTextChanged, path, [path](const QString& suffix) {
        const QFileInfo file(path->text());
        path->setText(file.dir().filePath(file.completeBaseName() + '.' + suffix.toLower()));
    });
    QObject::connect(dialog, &FormDialog::submitted, dialog, [dialog, format, path, formats] {
        const auto save = [file = path->text(),
                           make = formats.at(static_cast<std::size_t>(format->currentIndex())).make] {
            return writeWholeFile(file, make());
        };
        runLater(save, dialog, [dialog](const Result<>& saved) {
            if (saved)
                dialog->accept();
            else
                dialog->showError(saved.error().message);
        });
    });
    path->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
