#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// The ways into the library: a chosen file, files dropped on a widget, or a raw binary and a form for its header.
class ImageIntake : public QObject {
    Q_OBJECT

public:
    ImageIntake(api::Client& client, QWidget* dropTarget);

    void chooseFiles();
    /// Opens the form, on the file last refused if there is one.
    void wrapBinary();

Q_SIGNALS:
    void added(const meshdeck::api::Image& image);
    void refused(const QString& why);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void add(const QString& path);
    void send(const QString& path, const std::optional<api::Image>& header, QObject* context,
              const std::function<void(const Error&)>& onError);

    api::Client& m_client;
    QWidget* m_widget;
    QString m_lastRefused;
};

} // namespace meshdeck::ui
