#include "ui/map/area_dialogs.h"

#include "models/api/map_topics.h"
#include "models/geo/messages.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "models/views/map_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

namespace meshdeck::ui {
namespace {

/// `told` gets what the import has done.
void askToImportAreas(api::Client& client, const std::function<void(const QString&)>& told, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Import areas"), Text::tr("Import"), parent);
    QLineEdit* path = dialog->addLine("path", Text::tr("GeoJSON file"));
    const QLineEdit* property = dialog->addLine("property", Text::tr("Names are in"), {},
                                                Text::tr("A property of the features; empty for the usual ones"));
    addBrowseAction(path);
    dialog->form().addWide(paragraph(Text::tr("An area replaces the one that has its name.")));
    const auto save = [dialog, told, &client](const Result<geo::AreaFile>& file) {
        if (!file) {
            dialog->showError(file.error().message);
            return;
        }
        api::SaveAreas request;
        request.mutable_areas()->Assign(file->areas.begin(), file->areas.end());
        dialog->send(client, request, [told, read = geo::AreaFile{{}, file->passedOver}](const auto& reply) {
            told((QStringList{views::importedAreasText(reply)} + views::importedAreasWarnings(read, reply)).join(' '));
        });
    };
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=] {
        runLater([file = path->text().trimmed(),
                  name = property->text().trimmed()] { return geo::readAreaFile(file, name); },
                 dialog, save);
    });
    path->setFocus();
    dialog->open();
}

} // namespace

void openAreaList(api::Client& client, const std::function<void(const QString&)>& show, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Areas"), Text::tr("Import…"), parent);
    dialog->callCancelClose();
    auto* list = new FactView(FactView::Shape::Table, views::areaColumns(), "areaList");
    list->setMinimumSize(680, 240);
    list->setSelectionMode(QAbstractItemView::SingleSelection);
    list->setPlaceholder(Text::tr("There is no area. Draw a shape on the map and save it, or import GeoJSON."));
    QPushButton* look = button(Text::tr("Show its devices"), "showArea");
    QPushButton* remove = button(Text::tr("Remove…"), "removeArea");
    QLabel* outcome = paragraph();
    outcome->setObjectName("imported");
    dialog->form().addWide(list);
    dialog->form().addWide(widgetOf(row({look, remove, nullptr})));
    dialog->form().addWide(outcome);

    const auto known = std::make_shared<api::ListAreas::Reply>();
    views::LiveQuery::start<api::ListAreas>(
        client, {api::topic::areas}, dialog, [=](const api::ListAreas::Reply& reply) {
            *known = reply;
            std::vector<views::Fact> rows;
            std::ranges::transform(reply.areas(), std::back_inserter(rows), views::areaRow);
            list->setFacts(rows);
            if (!list->currentIndex().isValid() && !rows.empty())
                list->choose(list->model()->index(0, 0));
            look->setEnabled(!rows.empty());
            remove->setEnabled(!rows.empty());
        });
    look->setEnabled(false);
    remove->setEnabled(false);
    const auto chosen = [known, list] { return known->areas(std::max(list->currentIndex().row(), 0)).name(); };
    QObject::connect(look, &QPushButton::clicked, dialog, [=] {
        show(views::exactFilter("area", chosen()));
        dialog->accept();
    });
    QObject::connect(list, &QAbstractItemView::activated, look, &QPushButton::click);
    QObject::connect(remove, &QPushButton::clicked, dialog, [=, &client] {
        api::RemoveArea request;
        request.set_name(chosen());
        confirm(dialog, Text::tr("Remove the area “%1”?").arg(views::shown(request.name())),
                Text::tr("Its devices stay as they are."), Text::tr("Remove"),
                [=, &client] { dialog->sendAndStay(client, request); });
    });
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        askToImportAreas(client, [outcome](const QString& text) { outcome->setText(text); }, dialog);
    });
    dialog->open();
}

void openSaveAreaDialog(api::Client& client, const geo::Path& ring, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Save the shape as an area"), Text::tr("Save"), parent);
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"));
    dialog->form().addWide(
        paragraph(Text::tr("Any filter can then say area:NAME. An area replaces the one that has its name.")));
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::SaveAreas request;
        api::Area& area = *request.add_areas();
        area.set_name(name->text().trimmed().toStdString());
        geo::addPolygons(area, {{ring}});
        dialog->send(client, request);
    });
    name->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
