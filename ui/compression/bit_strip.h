#pragma once

#include "models/protocol/schc/explain.h"

#include <QWidget>

namespace meshdeck::ui {

/// A SCHC packet as its bits, in a named box for each part that has any.
class BitStrip : public QWidget {
public:
    void setParts(std::vector<schc::Explained> parts);
    /// The place of a part among all; -1 for none.
    void setChosen(int part);

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Empty for a part without bits.
    [[nodiscard]] std::vector<QRect> boxesWithin(int width) const;

    std::vector<schc::Explained> m_parts;
    int m_chosen = -1;
};

} // namespace meshdeck::ui
