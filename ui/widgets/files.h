#pragma once

#include "models/base/files.h"
#include "models/base/result.h"

#include <QObject>

#include <QCoreApplication>
#include <QLineEdit>
#include <QPointer>
#include <QThreadPool>
#include <functional>

/// Files that the operator names, read and written off the GUI thread. `done` runs on it, unless `context` is gone.
namespace meshdeck::ui {

template <typename Work, typename Done>
void runLater(Work work, QObject* context, Done done)
{
    QThreadPool::globalInstance()->start([work = std::move(work), alive = QPointer(context), done = std::move(done)] {
        QMetaObject::invokeMethod(qApp, [alive, done, result = work()] {
            if (alive)
                done(result);
        });
    });
}

/// Gives a field for a path a button that opens the file dialog.
void addBrowseAction(QLineEdit* editor);
void readFileLater(const QString& path, qint64 maxSize, QObject* context,
                   std::function<void(const Result<QByteArray>&)> done);
void writeFileLater(const QString& path, QByteArray content, QObject* context,
                    std::function<void(const Result<>&)> done);

} // namespace meshdeck::ui
