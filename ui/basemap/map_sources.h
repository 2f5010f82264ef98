#pragma once

#include "models/api/client.h"
#include "models/documents/backdrop.h"
#include "ui/tiles/layer.h"
#include "ui/tiles/tile_source.h"

namespace meshdeck::ui {

struct BaseMap {
    enum class Kind { None, File, Server };

    Kind kind = Kind::None;
    /// Those of the other kind are kept, for when the operator goes back to it.
    QString path;
    QString url;
    QString attribution;
    bool isTinted = true;
};

struct LayerFile {
    QString path;
    bool isShown = true;
    std::shared_ptr<const tiles::Layer> layer; ///< Null until it has been read.
    QString problem;
};

/// What lies under the devices, on the Map page and in documents: a base map and GeoJSON layers, which are kept for
/// this user on this machine, and the service's areas.
class MapSources : public QObject {
    Q_OBJECT

public:
    struct Look {
        bool isDark = false;
        double pixelRatio = 1;

        bool operator==(const Look&) const = default;
    };

    /// `demoTown` gives the layer that is shown while the service is the demo. It runs off the GUI thread.
    MapSources(api::Client& client, std::function<std::vector<geo::Feature>()> demoTown);

    [[nodiscard]] const BaseMap& baseMap() const { return m_baseMap; }
    void setBaseMap(const BaseMap& baseMap);
    void useMapFile(const QString& path);

    [[nodiscard]] const std::vector<LayerFile>& layers() const { return m_layers; }
    /// A file that cannot be read is not added. `done` is told why.
    void addLayer(const QString& path, QObject* context, const std::function<void(const Result<>&)>& done);
    void showLayer(const QString& path, bool isShown);
    void removeLayer(const QString& path);
    [[nodiscard]] bool showsAreas() const { return m_showsAreas; }
    void showAreas(bool isShown);
    /// What the map must say about its layers; empty outside the demo.
    [[nodiscard]] QString layerNote() const;

    /// These two are empty if there is nothing to draw.
    [[nodiscard]] tiles::MakeSource baseTiles(Look look) const;
    [[nodiscard]] tiles::MakeSource layerTiles(Look look) const;
    /// It owns its data, so it can be used off the GUI thread.
    [[nodiscard]] documents::Backdrop backdrop() const;

Q_SIGNALS:
    void baseMapChanged();
    void layersChanged();

private:
    void load();
    void save() const;
    void followService(api::Client& client, std::function<std::vector<geo::Feature>()> demoTown);

    BaseMap m_baseMap;
    std::vector<LayerFile> m_layers;
    bool m_showsAreas = true;
    std::shared_ptr<const tiles::Layer> m_areas;
    std::uint64_t m_areasVersion = 0;
    bool m_isDemo = false;
    std::shared_ptr<const tiles::Layer> m_town;
};

} // namespace meshdeck::ui
