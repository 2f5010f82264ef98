#include "ui/basemap/map_sources.h"

#include "models/api/map_topics.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"
#include "models/geo/messages.h"
#include "models/views/live_query.h"
#include "ui/tiles/layer_tiles.h"
#include "ui/tiles/mbtiles.h"
#include "ui/tiles/snapshot.h"
#include "ui/tiles/tile_server.h"
#include "ui/widgets/files.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QFileInfo>
#include <QPainter>
#include <QSettings>
#include <QStandardPaths>

namespace meshdeck::ui {
namespace {

/// The stored names of `BaseMap::Kind`, in its order.
QStringList baseMapKinds()
{
    return {"none", "file", "server"};
}

std::shared_ptr<const tiles::Layer> layerOfAreas(const api::ListAreas::Reply& reply)
{
    std::vector<geo::Feature> features;
    for (const api::Area& area : reply.areas())
        features.push_back({{{"name", toText(area.name())}}, {}, {}, geo::polygonsOf(area)});
    return features.empty() ? nullptr : tiles::Layer::of({}, features);
}

} // namespace

MapSources::MapSources(api::Client& client, std::function<std::vector<geo::Feature>()> demoTown)
{
    load();
    followService(client, std::move(demoTown));
}

void MapSources::load()
{
    const QSettings settings;
    const qsizetype kind = baseMapKinds().indexOf(settings.value("map/base").toString());
    m_baseMap = {static_cast<BaseMap::Kind>(std::max<qsizetype>(kind, 0)), settings.value("map/file").toString(),
                 settings.value("map/url").toString(), settings.value("map/attribution").toString(),
                 settings.value("map/tinted", true).toBool()};
    m_showsAreas = settings.value("map/areas", true).toBool();
    const QStringList hidden = settings.value("map/hidden").toStringList();
    for (const QString& path : settings.value("map/layers").toStringList()) {
        m_layers.push_back({path, !hidden.contains(path)});
        runLater([path] { return tiles::Layer::read(path); }, this,
                 [this, path](const auto& layer) {
                     const auto file = std::ranges::find(m_layers, path, &LayerFile::path);
                     if (file == m_layers.end())
                         return;
                     file->layer = layer.value_or(nullptr);
                     file->problem = layer ? QString() : layer.error().message;
                     Q_EMIT layersChanged();
                 });
    }
}

void MapSources::save() const
{
    QStringList paths;
    QStringList hidden;
    for (const LayerFile& file : m_layers) {
        paths << file.path;
        if (!file.isShown)
            hidden << file.path;
    }
    QSettings settings;
    settings.setValue("map/base", baseMapKinds().at(static_cast<int>(m_baseMap.kind)));
    settings.setValue("map/file", m_baseMap.path);
    settings.setValue("map/url", m_baseMap.url);
    settings.setValue("map/attribution", m_baseMap.attribution);
    settings.setValue("map/tinted", m_baseMap.isTinted);
    settings.setValue("map/areas", m_showsAreas);
    settings.setValue("map/layers", paths);
    settings.setValue("map/hidden", hidden);
}

void MapSources::followService(api::Client& client, std::function<std::vector<geo::Feature>()> demoTown)
{
    const auto shapes = [] {
        api::ListAreas request;
        request.set_shapes(true);
        return request;
    };
    views::LiveQuery::start<api::ListAreas>(client, {api::topic::areas}, this, shapes,
                                            [this](const auto&, const auto& reply) {
                                                if (!reply)
                                                    return;
                                                runLater([areas = *reply] { return layerOfAreas(areas); }, this,
                                                         [this, version = ++m_areasVersion](const auto& layer) {
                                                             if (version != m_areasVersion)
                                                                 return;
                                                             m_areas = layer;
                                                             Q_EMIT layersChanged();
                                                         });
                                            });
    views::LiveQuery::start<api::GetStatus>(client, {}, this, [this, town = std::move(demoTown)](const auto& status) {
        m_isDemo = status.demo();
        Q_EMIT layersChanged();
        if (m_isDemo && !m_town) {
            runLater([town] { return tiles::Layer::of({}, town()); }, this,
                     [this](const auto& layer) {
                         m_town = layer;
                         Q_EMIT layersChanged();
                     });
        }
    });
}

void MapSources::setBaseMap(const BaseMap& baseMap)
{
    m_baseMap = baseMap;
    save();
    Q_EMIT baseMapChanged();
}

void MapSources::useMapFile(const QString& path)
{
    BaseMap chosen = m_baseMap;
    chosen.kind = BaseMap::Kind::File;
    chosen.path = QFileInfo(path).absoluteFilePath();
    setBaseMap(chosen);
}

void MapSources::addLayer(const QString& path, QObject* context, const std::function<void(const Result<>&)>& done)
{
    const QString absolute = QFileInfo(path).absoluteFilePath();
    runLater([absolute] { return tiles::Layer::read(absolute); }, context,
             [this, absolute, done](const auto& layer) {
                 if (!layer) {
                     done(fail(layer));
                     return;
                 }
                 std::erase_if(m_layers, [&](const LayerFile& file) { return file.path == absolute; });
                 m_layers.push_back({absolute, true, *layer});
                 save();
                 Q_EMIT layersChanged();
                 done({});
             });
}

void MapSources::showLayer(const QString& path, bool isShown)
{
    if (const auto file = std::ranges::find(m_layers, path, &LayerFile::path); file != m_layers.end())
        file->isShown = isShown;
    save();
    Q_EMIT layersChanged();
}

void MapSources::removeLayer(const QString& path)
{
    std::erase_if(m_layers, [&](const LayerFile& file) { return file.path == path; });
    save();
    Q_EMIT layersChanged();
}

void MapSources::showAreas(bool isShown)
{
    m_showsAreas = isShown;
    save();
    Q_EMIT layersChanged();
}

QString MapSources::layerNote() const
{
    return m_isDemo ? tr("The town is simulated.") : QString();
}

tiles::MakeSource MapSources::baseTiles(Look look) const
{
    const tiles::Tint themed = look.isDark ? tiles::Tint::Dark : tiles::Tint::Light;
    const tiles::Tint tint = m_baseMap.isTinted ? themed : tiles::Tint::None;
    if (m_baseMap.kind == BaseMap::Kind::File)
        return tiles::mbtilesFile(m_baseMap.path, tint);
    if (m_baseMap.kind == BaseMap::Kind::None)
        return {};
    const QString cache = QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/tiles";
    return tiles::tileServer({m_baseMap.url, m_baseMap.attribution, cache, look.pixelRatio > 1}, tint);
}

tiles::MakeSource MapSources::layerTiles(Look look) const
{
    // Half transparent, so that they suit both themes. None is the colour of a state.
    static const std::array<QColor, 4> inTurn{QColor(0x8E, 0x7C, 0xD8, 150), QColor(0x4A, 0x9B, 0xD9, 150),
                                              QColor(0xA8, 0x8B, 0x6B, 150), QColor(0xD0, 0x7B, 0xB8, 150)};
    const Colors& theme = colorsOf(look.isDark ? Theme::Dark : Theme::Light);
    std::vector<tiles::StyledLayer> layers;
    if (m_isDemo && m_town)
        layers.push_back({m_town, theme.border});
    for (std::size_t index = 0; index < m_layers.size(); ++index) {
        if (m_layers[index].isShown && m_layers[index].layer)
            layers.push_back({m_layers[index].layer, inTurn[index % inTurn.size()]});
    }
    if (m_showsAreas && m_areas)
        layers.push_back({m_areas, theme.accent, true});
    if (layers.empty())
        return {};
    return tiles::layerTiles(layers, {QApplication::font(), theme.muted, theme.surface, look.pixelRatio});
}

documents::Backdrop MapSources::backdrop() const
{
    constexpr Look onPaper{false, 2};
    std::vector sources{baseTiles(onPaper), layerTiles(onPaper)};
    std::erase(sources, nullptr);
    if (sources.empty())
        return {};
    return [sources, note = layerNote()](QPainter& painter, const geo::Viewport& viewport) {
        const tiles::Snapshot snapshot = tiles::takeSnapshot(sources, viewport);
        painter.drawImage(viewport.rect(), snapshot.image);
        return (note + ' ' + snapshot.attribution).trimmed();
    };
}

} // namespace meshdeck::ui
