#pragma once

#include "models/api/map.pb.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace meshdeck::ui {

/// What the colours mean, and how many devices in view have each.
class MapLegend : public QWidget {
    Q_OBJECT

public:
    MapLegend();

    void setMap(const api::GetMap::Reply& map, bool isByState);

private:
    struct Entry {
        QLabel* mark;
        QLabel* text;
        QLabel* count;
    };

    void addEntry();

    QGridLayout* m_grid;
    std::vector<Entry> m_entries;
};

} // namespace meshdeck::ui
