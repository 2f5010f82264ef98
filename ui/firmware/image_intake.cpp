#include "ui/firmware/image_intake.h"

#include "models/base/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>

namespace meshdeck::ui {

ImageIntake::ImageIntake(api::Client& client, QWidget* dropTarget)
    : QObject(dropTarget), m_client(client), m_widget(dropTarget)
{
    dropTarget->setAcceptDrops(true);
    dropTarget->installEventFilter(this);
}

bool ImageIntake::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return QObject::eventFilter(watched, event);
    auto* drop = static_cast<QDropEvent*>(event);
    for (const QUrl& url : drop->mimeData()->urls()) {
        if (!url.isLocalFile())
            continue;
        drop->setDropAction(Qt::CopyAction);
        drop->accept();
        if (event->type() == QEvent::Drop)
            add(url.toLocalFile());
    }
    return true;
}

void ImageIntake::chooseFiles()
{
    for (const QString& path : QFileDialog::getOpenFileNames(m_widget, tr("Add firmware images")))
        add(path);
}

void ImageIntake::add(const QString& path)
{
    Q_EMIT refused({});
    send(path, {}, this, [this, path](const Error& error) {
        m_lastRefused = path;
        Q_EMIT refused(printable(QFileInfo(path).fileName() + ": " + error.message));
    });
}

void ImageIntake::send(const QString& path, const std::optional<api::Image>& header, QObject* context,
                       const std::function<void(const Error&)>& onError)
{
    constexpr qint64 largestImage = 32 << 20;
    readFileLater(path, largestImage, context, [=, this](const Result<QByteArray>& content) {
        if (!content) {
            onError(content.error());
            return;
        }
        api::AddImage request;
        request.set_content(content->toStdString());
        request.set_file_name(path.toStdString());
        if (header)
            *request.mutable_wrap() = *header;
        m_client.call(request, context, [this, onError](const Result<api::AddImage::Reply>& reply) {
            if (reply)
                Q_EMIT added(reply->image());
            else
                onError(reply.error());
        });
    });
}

void ImageIntake::wrapBinary()
{
    auto* dialog = new FormDialog(tr("Wrap a raw binary in a header"), tr("Add"), m_widget);
    QLineEdit* file = dialog->addLine("file", tr("Binary"), std::exchange(m_lastRefused, {}));
    addBrowseAction(file);

    std::vector<std::pair<QLineEdit*, const char*>> fields;
    const auto addField = [&](const char* name, const QString& title, const QString& hint) {
        dialog->form().add(title, fields.emplace_back(lineEdit(name), name).first, hint);
    };
    addField("version", tr("Version"), tr("Such as 6.9.99"));
    addField("hardware", tr("Hardware ID"), tr("As the devices report it"));
    addField("name", tr("Name"), tr("This and the rest are optional"));
    addField("build_date", tr("Build date"), tr("Up to 16 characters"));
    addField("branch", tr("Branch"), tr("Up to 32 characters"));
    addField("commit", tr("Commit"), tr("Up to 8 characters"));
    addField("sub_hardware", tr("Sub-hardware ID"), tr("Up to 32 characters"));
    addField("kernel", tr("Kernel revision"), tr("Up to 16 characters"));
    addField("sub_kernel", tr("Sub-kernel revision"), tr("Up to 16 characters"));

    connect(this, &ImageIntake::added, dialog, &QDialog::accept);
    connect(dialog, &FormDialog::submitted, dialog, [=, this] {
        api::Image header;
        for (const auto& [editor, name] : fields)
            api::Image::GetReflection()->SetString(&header, api::Image::descriptor()->FindFieldByName(name),
                                                   editor->text().toStdString());
        Q_EMIT refused({});
        send(file->text(), header, dialog, [dialog](const Error& cause) { dialog->showError(cause.message); });
    });
    dialog->open();
}

} // namespace meshdeck::ui
