#pragma once

#include "models/traffic/dissection.h"
#include "ui/traffic/hex_view.h"
#include "ui/widgets/fact_view.h"

class QLabel;

namespace meshdeck::ui {

/// One packet's field tree and its bytes. Choosing in either marks the other.
class PacketPane : public QWidget {
    Q_OBJECT
public:
    PacketPane();

    void setPacket(const traffic::Record& record, const traffic::Keys& keys);

private:
    void showBytesOf(const QModelIndex& index);
    void chooseFieldAt(std::size_t offset);

    FactView* m_tree;
    HexView* m_hex;
    QLabel* m_caption;
    traffic::Record m_record;
    std::vector<traffic::FieldRow> m_rows;
    std::vector<QPersistentModelIndex> m_indexes; ///< Of each row.
    bool m_showsMessage = true;
};

} // namespace meshdeck::ui
