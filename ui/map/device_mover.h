#pragma once

#include "models/api/client.h"
#include "models/api/map.pb.h"
#include "models/geo/position.h"

#include <QWidget>

class QLabel;

namespace meshdeck::ui {

/// Changes the positions of devices, tells of the last change, and takes changes back in turn.
class DeviceMover : public QWidget {
    Q_OBJECT

public:
    explicit DeviceMover(api::Client& client);

    void moveDevice(std::uint64_t eid, geo::Position position);
    [[nodiscard]] QAction* undoAction() const { return m_undo; }

Q_SIGNALS:
    void deviceMoved();
    void failed(const QString& why);

private:
    struct Move {
        geo::Position to;
        api::MoveDevice undo;
    };

    void undo();
    void showLast();

    api::Client& m_client;
    QLabel* m_text;
    QAction* m_undo;
    std::vector<Move> m_moves;
};

} // namespace meshdeck::ui
