#pragma once

#include "models/views/week_pattern.h"

#include <QWidget>

class QLineEdit;

namespace meshdeck::ui {

/// A week in which hours are painted by dragging, or with the arrow keys and Space. It follows the text of a field, and
/// writes into it.
class WeekGrid : public QWidget {
    Q_OBJECT

public:
    WeekGrid(QLineEdit* field, const char* name);

    /// The day counts from Monday, and the slot in half hours.
    [[nodiscard]] QRectF cellAt(int day, int slot) const;

Q_SIGNALS:
    void painted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void moveCursorTo(QPointF pixel);
    /// From the anchor to the cursor it opens the cells, or closes them if the anchor was open.
    void paintStroke();

    QLineEdit* m_field;
    views::WeekPattern m_pattern;
    views::WeekPattern m_beforeStroke;
    QPoint m_cursor; ///< These two have the slot as x, and the day as y.
    QPoint m_anchor;
    bool m_showsCursor = true;
};

} // namespace meshdeck::ui
