package orders;

class Clock {
    int now = 1;
}
