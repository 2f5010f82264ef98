#include "ui/widgets/files.h"
#include "ui/widgets/icons.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileDialog>
#include <QPointer>
#include <QThreadPool>

namespace meshdeck::ui {

void addBrowseAction(QLineEdit* editor)
{
    QAction* browse = editor->addAction(icon("search"), QLineEdit::TrailingPosition);
    browse->setText(Text::tr("Choose the file…"));
    QObject::connect(browse, &QAction::triggered, editor, [editor] {
        if (const QString path = QFileDialog::getOpenFileName(editor); !path.isEmpty())
            editor->setText(path);
    });
}

void readFileLater(const QString& path, qint64 maxSize, QObject* context,
                   std::function<void(const Result<QByteArray>&)> done)
{
    runLater([path, maxSize] { return readWholeFile(path, maxSize); }, context, std::move(done));
}

void writeFileLater(const QString& path, QByteArray content, QObject* context,
                    std::function<void(const Result<>&)> done)
{
    const auto write = [path, content = std::move(content)] { return writeWholeFile(path, content); };
    runLater(write, context, std::move(done));
}

} // namespace meshdeck::ui
