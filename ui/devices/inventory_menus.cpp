#include "ui/devices/inventory_menus.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

#include "models/base/eui64.h"
#include "ui/widgets/controls.h"
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMenu>

namespace meshdeck::ui {

namespace {

void askToSaveView(api::Client& client, const QString& current, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Save this view"), Text::tr("Save"), parent);
    const QLineEdit* name = dialog->addLine("name", Text::tr("Name"));
    const QLineEdit* filter = dialog->addLine("filter", Text::tr("Filter"), current);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::SaveView request;
        request.mutable_view()->set_name(name->text().toStdString());
        request.mutable_view()->set_filter(filter->text().toStdString());
        dialog->send(client, request);
    });
    dialog->open();
}

struct Export {
    api::Client& client;
    QString path;
    QObject* context;
    std::function<void(const Result<std::uint32_t>&)> done;
    QByteArray content;
    std::uint32_t devices = 0;
};

void fetchExport(const std::shared_ptr<Export>& job, const api::ExportDevices& request)
{
    job->client.call(request, job->context, [job](const Result<api::ExportDevices::Reply>& part) {
        if (!part) {
            job->done(fail(part));
            return;
        }
        job->content += QByteArrayView(part->geojson().empty() ? part->csv() : part->geojson());
        job->devices += part->devices();
        if (part->has_next())
            fetchExport(job, part->next());
        else
            writeFileLater(job->path, job->content, job->context,
                           [job](const Result<>& written) { job->done(written.map([&] { return job->devices; })); });
    });
}

} // namespace

QMenu* makeViewsMenu(api::Client& client, Navigator& navigator, const std::function<QString()>& currentFilter,
                     QWidget* parent)
{
    auto* menu = new QMenu(parent);
    auto* removing = new QMenu(Text::tr("Remove"), parent);
    views::LiveQuery::start<api::ListViews>(
        client, {api::topic::views}, menu, [=, &client, &navigator](const api::ListViews::Reply& reply) {
            menu->clear();
            removing->clear();
            for (const api::View& view : reply.views()) {
                const QString title = views::shown(view.name()).replace('&', "&&");
                menu->addAction(title, menu,
                                [&navigator, view] { Q_EMIT navigator.showDevices(toText(view.filter())); })
                    ->setObjectName("view");
                removing->addAction(title, menu, [&client, menu, view] {
                    api::RemoveView request;
                    request.set_name(view.name());
                    client.call(request, menu, [](const auto&) {}); // It stays in the menu if that fails.
                });
            }
            menu->addSeparator();
            menu->addAction(Text::tr("Save this view…"), menu,
                            [=, &client] { askToSaveView(client, currentFilter(), parent); })
                ->setObjectName("saveView");
            menu->addMenu(removing)->setEnabled(!reply.views().empty());
        });
    return menu;
}

void exportDevices(api::Client& client, const api::Selection& devices, const QString& path, QObject* context,
                   const std::function<void(const Result<std::uint32_t>&)>& done)
{
    api::ExportDevices request;
    *request.mutable_devices() = devices;
    request.set_geojson(path.endsWith(".geojson", Qt::CaseInsensitive));
    fetchExport(std::make_shared<Export>(Export{client, path, context, done}), request);
}

void copyEids(const std::vector<std::uint64_t>& eids)
{
    QStringList lines;
    for (const std::uint64_t eid : eids)
        lines << Eui64{eid}.toString();
    QApplication::clipboard()->setText(lines.join('\n'));
}

void askToRemove(api::Client& client, const std::vector<std::uint64_t>& eids, QWidget* parent,
                 const std::function<void(const Result<>&)>& done)
{
    api::RemoveDevices request;
    request.mutable_eids()->Assign(eids.begin(), eids.end());
    confirm(
        parent, Text::tr("Remove %Ln device(s) from the inventory?", nullptr, request.eids_size()),
        Text::tr(
            "A removed device loses its name, labels and history. Its reports are ignored until it registers and is "
            "admitted again."),
        Text::tr("Remove"), [=, &client] {
            client.call(request, parent, [done](const auto& reply) { done(reply.map([](const auto&) {})); });
        });
}

} // namespace meshdeck::ui
