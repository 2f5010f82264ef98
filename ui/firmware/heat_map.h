#pragma once

#include "models/api/firmware.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// Devices by blocks. A cell is filled as far as the device holds its blocks.
class HeatMap : public QWidget {
    Q_OBJECT

public:
    HeatMap();

    void setMap(const api::GetBlockMap::Reply& map);
    [[nodiscard]] int rows() const { return m_map.rows_size(); }

Q_SIGNALS:
    void deviceChosen(const QString& eid);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] QRect area() const;
    [[nodiscard]] QString caption() const;

    api::GetBlockMap::Reply m_map;
    int m_pointed = -1;
};

} // namespace meshdeck::ui
