#include "ui/basemap/sources_menu.h"

#include "models/base/text.h"
#include "ui/basemap/map_sources.h"
#include "ui/tiles/tile_server.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

#include <QFileInfo>
#include <QMenu>

namespace meshdeck::ui {
namespace {

void askForMapFile(MapSources& sources, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("A base map from a file"), Text::tr("Use"), parent);
    QLineEdit* path = dialog->addLine("path", Text::tr("MBTiles file"), sources.baseMap().path);
    addBrowseAction(path);
    dialog->form().addWide(paragraph(
        Text::tr("It needs raster tiles, and no network. QGIS makes one with “Generate XYZ tiles (MBTiles)”.")));
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &sources] {
        sources.useMapFile(path->text().trimmed());
        dialog->accept();
    });
    path->setFocus();
    dialog->open();
}

void useServer(MapSources& sources, const tiles::TileServer& server)
{
    BaseMap chosen = sources.baseMap();
    chosen.kind = BaseMap::Kind::Server;
    chosen.url = server.url;
    chosen.attribution = server.attribution;
    sources.setBaseMap(chosen);
}

void askForServer(MapSources& sources, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("A base map from a tile server"), Text::tr("Use"), parent);
    QLineEdit* url = dialog->addLine("url", "URL", sources.baseMap().url, "https://tiles.example.org/{z}/{x}/{y}.png");
    const QLineEdit* attribution =
        dialog->addLine("attribution", Text::tr("Attribution"), sources.baseMap().attribution,
                        Text::tr("Whom its terms ask you to name"));
    dialog->form().addWide(
        paragraph(Text::tr("The server learns which places you look at, and nothing of the devices.")));
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &sources] {
        const tiles::TileServer server{url->text().trimmed(), attribution->text().trimmed()};
        if (const Result<> checked = server.check(); !checked) {
            dialog->showError(checked.error().message);
            return;
        }
        useServer(sources, server);
        dialog->accept();
    });
    url->setFocus();
    dialog->open();
}

void askForLayer(MapSources& sources, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Add a layer"), Text::tr("Add"), parent);
    QLineEdit* path = dialog->addLine("path", Text::tr("GeoJSON file"));
    addBrowseAction(path);
    dialog->form().addWide(paragraph(Text::tr("Such as feeders, districts or streets. Only this console shows it.")));
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &sources] {
        sources.addLayer(path->text().trimmed(), dialog, [dialog](const Result<>& added) {
            if (added)
                dialog->accept();
            else
                dialog->showError(added.error().message);
        });
    });
    path->setFocus();
    dialog->open();
}

void addEntry(QMenu& menu, const char* name, const QString& text, std::optional<bool> isChecked,
              const std::function<void()>& act)
{
    QAction* action = menu.addAction(text, &menu, act);
    action->setObjectName(name);
    action->setCheckable(isChecked.has_value());
    action->setChecked(isChecked.value_or(false));
}

void addBaseMaps(QMenu& menu, MapSources& sources, QWidget* parent)
{
    using Kind = BaseMap::Kind;
    const BaseMap now = sources.baseMap();
    const tiles::TileServer osm = tiles::TileServer::openStreetMap();
    const bool isOsm = now.kind == Kind::Server && now.url == osm.url;
    addEntry(menu, "noBaseMap", Text::tr("No base map"), now.kind == Kind::None,
             [now, &sources] { sources.setBaseMap({Kind::None, now.path, now.url, now.attribution, now.isTinted}); });
    addEntry(menu, "openStreetMap", Text::tr("OpenStreetMap, from the internet"), isOsm,
             [osm, &sources] { useServer(sources, osm); });
    addEntry(menu, "mapFile", Text::tr("An MBTiles file…"), now.kind == Kind::File,
             [&sources, parent] { askForMapFile(sources, parent); });
    addEntry(menu, "tileServer", Text::tr("A tile server…"), now.kind == Kind::Server && !isOsm,
             [&sources, parent] { askForServer(sources, parent); });
    menu.addSeparator();
    addEntry(menu, "tinted", Text::tr("Mute its colours to suit the theme"), now.isTinted,
             [now, &sources] { sources.setBaseMap({now.kind, now.path, now.url, now.attribution, !now.isTinted}); });
}

void addLayers(QMenu& menu, QMenu& removing, MapSources& sources, QWidget* parent)
{
    addEntry(menu, "showAreas", Text::tr("Areas"), sources.showsAreas(),
             [&sources] { sources.showAreas(!sources.showsAreas()); });
    for (const LayerFile& file : sources.layers()) {
        const QString title = printable(QFileInfo(file.path).fileName()).replace('&', "&&");
        addEntry(menu, "showLayer", title, file.isShown,
                 [&sources, path = file.path, isShown = file.isShown] { sources.showLayer(path, !isShown); });
        addEntry(removing, "removeLayer", title, {}, [&sources, path = file.path] { sources.removeLayer(path); });
    }
    addEntry(menu, "addLayer", Text::tr("Add a GeoJSON layer…"), {},
             [&sources, parent] { askForLayer(sources, parent); });
    menu.addMenu(&removing)->setEnabled(!sources.layers().empty());
}

} // namespace

QMenu* makeSourcesMenu(MapSources& sources, QWidget* parent)
{
    auto* menu = new QMenu(parent);
    auto* removing = new QMenu(Text::tr("Remove a layer"), parent);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=, &sources] {
        menu->clear();
        removing->clear();
        addBaseMaps(*menu, sources, parent);
        menu->addSeparator();
        addLayers(*menu, *removing, sources, parent);
    });
    return menu;
}

} // namespace meshdeck::ui
