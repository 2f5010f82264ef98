#pragma once

#include "models/api/fields.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// A bar for each bin. The one under the pointer, or chosen with the arrow keys, is read out.
class HistogramView : public QWidget {
    Q_OBJECT

public:
    HistogramView();

    void setSummary(const api::SummarizeField::Reply& summary, const QString& unit);

Q_SIGNALS:
    void activated(const meshdeck::api::SummarizeField::Bin& bin);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF columnOf(int bin) const;
    [[nodiscard]] QString readout() const;
    void point(int bin);

    api::SummarizeField::Reply m_summary;
    QString m_unit;
    int m_pointed = -1;
};

} // namespace meshdeck::ui
